module.exports = {
  testMatch: ["<rootDir>/**/*.test.ts"],
  testPathIgnorePatterns: ["/node_modules/", "/dist/"],
  transform: {
    "\\.ts$": "<rootDir>/scripts/jest-transform.cjs",
    "chevrotain\\.mjs$": "<rootDir>/scripts/jest-transform.cjs",
  },
  transformIgnorePatterns: ["/node_modules/(?!chevrotain/)"],
  // Chevrotain's single-file build loads twenty times faster than its published modules.
  moduleNameMapper: { "^chevrotain$": "<rootDir>/node_modules/chevrotain/lib/chevrotain.mjs" },
};
