cli.program-name: till
