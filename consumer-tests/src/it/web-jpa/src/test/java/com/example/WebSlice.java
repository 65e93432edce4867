package com.example;

import static org.mockito.Mockito.when;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.test.web.servlet.MockMvc;

abstract class WebSlice {
    @Autowired
    MockMvc mvc;

    @MockitoBean
    Stock stock;

    @Test
    void startsInSpiteOfARequiredOption() throws Exception {
        when(stock.summary()).thenReturn("plenty");

        mvc.perform(get("/stock")).andExpect(content().string("plenty"));
    }
}
