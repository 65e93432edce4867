--liquibase formatted sql
--changeset ops:1
create table by_liquibase (id int);
