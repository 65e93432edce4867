name: shop
version: ${shop.release:dev}
options:
  profile: {property: spring.profiles.active, default: plain, global: true}
  config: {property: spring.config.additional-location}
  motto: {property: shop.motto, env: SHOP_MOTTO}
  timeout: {type: duration, property: shop.timeout, default: 1m}
  limit: {type: size, property: shop.limit}
  tag: {property: shop.tags, multiple: true}
  level: {property: shop.levels, map: true}
  note:
default-command: serve
commands:
  serve:
    options:
      port: {type: int, property: server.port, default: 8080}
  migrate:
    properties:
      spring.main.web-application-type: none
      shop.motto: moving
