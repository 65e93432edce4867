package com.example;

import org.springframework.boot.data.jpa.test.autoconfigure.DataJpaTest;

@DataJpaTest
class JpaSliceTest extends JpaSlice {}
