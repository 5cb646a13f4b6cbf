const { Subscription } = require('egg');

module.exports = class extends Subscription {
  static schedule = { type: 'worker', immediate: true };

  async subscribe() {
    await new Promise((resolve) => setImmediate(resolve));
    this.logger.info('tidied');
  }
};
