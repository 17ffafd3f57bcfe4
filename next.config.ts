import type { NextConfig } from 'next';

const config: NextConfig = {
  poweredByHeader: false,
  agentRules: false,
  // CI runs the compiler over all the source, so a first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: ['exceljs', 'graphile-worker', 'pdfkit', 'pg-copy-streams', 'ssh2', 'tesseract.js'],
  // The traces list files for a standalone or serverless output. Nothing reads them, and they slow the build.
  outputFileTracingExcludes: { '*': ['**/*'] },
  // A release is built once. Its cache would take 600 MB, and longer to write than it ever saves.
  webpack: (webpack: object, { dev }) => (dev ? webpack : { ...webpack, cache: false }),
  experimental: {
    // Its advisory look-up is the only part of a build that would use the network.
    agentUpgrade: false,
    // A page is loaded at its first visit, so that a start does not compete with the first requests.
    preloadEntriesOnStart: false,
  },
};

export default config;
