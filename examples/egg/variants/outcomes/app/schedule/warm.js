exports.schedule = { type: 'worker', disable: true };

exports.task = async (ctx) => ctx.logger.info('warmed');
