import type { NextConfig } from 'next';

const config: NextConfig = {
  poweredByHeader: false,
  agentRules: false,
  // CI runs the compiler over all the source, so a first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: ['exceljs', 'graphile-worker', 'pg-copy-streams', 'tesseract.js'],
  experimental: {
    // Its advisory look-up is the only part of a build that would use the network.
    agentUpgrade: false,
  },
  headers: () => [
    {
      source: '/:path*',
      headers: [
        { key: 'X-Content-Type-Options', value: 'nosniff' },
        { key: 'X-Frame-Options', value: 'DENY' },
        // One-time links carry their token in the address.
        { key: 'Referrer-Policy', value: 'same-origin' },
      ],
    },
  ],
};

export default config;
