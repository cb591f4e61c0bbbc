const config = Object.freeze({ port: 80, db: {} });
config.port = 8080;
config.db.host = "x";
delete config.port;
console.log(config.port);
