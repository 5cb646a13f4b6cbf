/** In cluster mode, pm2 hands an app's variables over as JSON, and unpacks it after the preload has run. */
export function appEnvironment(): NodeJS.ProcessEnv {
  const { pm2_env: packed } = process.env;
  if (!packed) return process.env;
  try {
    const entries = Object.entries(JSON.parse(packed) as object);
    const plain = entries.filter(([, value]) => typeof value !== 'object');
    return {
      ...process.env,
      ...Object.fromEntries(plain.map(([name, value]) => [name, String(value)])),
    };
  } catch {
    return process.env;
  }
}
