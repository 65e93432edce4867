package com.example;

import com.example.mvc.MvcApp;
import java.util.Set;
import org.apache.catalina.startup.Tomcat;
import org.springframework.web.SpringServletContainerInitializer;

/** Deploys an application as a servlet container does a WAR. */
class Container {
    public static void main(String[] args) throws Exception {
        Tomcat tomcat = new Tomcat();
        tomcat.setBaseDir("target/tomcat");
        tomcat.setPort(Integer.parseInt(args[0]));
        tomcat.getConnector().setProperty("address", "127.0.0.1");
        tomcat.addContext("", null)
                .addServletContainerInitializer(new SpringServletContainerInitializer(), Set.of(MvcApp.class));
        tomcat.start();
        System.out.println("Deployed");
        tomcat.getServer().await();
    }
}
