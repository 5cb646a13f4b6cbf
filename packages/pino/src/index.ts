export { traceMixin, type TraceMixinOptions } from './trace-mixin';
