/** `PROPERTY_CASES=100000 PROPERTY_SEED=7 npx vitest run tests/properties` makes a long run. */
export const cases = Number(process.env.PROPERTY_CASES ?? 600);
export const seed = Number(process.env.PROPERTY_SEED ?? 1);

export const timeout = 60_000 + cases * 200;
