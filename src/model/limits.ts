const megabyte = 2 ** 20;

export const limits = {
  instanceBytes: 256 * megabyte,
  elements: 1_000_000,
  edges: 20_000_000,
  matrixCities: 5_000,
  seconds: 10,
  memoryBytes: 1024 * megabyte,
  outputBytes: 64 * megabyte,
  archiveBytes: 2048 * megabyte,
  archiveFiles: 100_000,
  violations: 1_000,
} as const;
