exports.dubboTrace = {
  onCall: (call, app) => app.logger.info(call),
  deadline: true,
  send: ['w3c', 'b3'],
};
