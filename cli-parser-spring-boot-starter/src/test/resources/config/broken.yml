server.port: many
