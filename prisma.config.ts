import { defineConfig } from 'prisma/config';

export default defineConfig({
  schema: 'prisma',
  migrations: { path: 'prisma/migrations' },
  // Left undefined during a build: generating the client needs no database.
  datasource: { url: process.env.DATABASE_URL },
});
