export { buildReleases as default } from '../testing/src/build-releases';
