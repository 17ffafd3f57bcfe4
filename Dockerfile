FROM node:20-bookworm-slim AS base
# Prisma's migration engine links against OpenSSL, and chooses its build by the one that it finds.
RUN apt-get update \
  && apt-get install --yes --no-install-recommends ca-certificates openssl \
  && rm -rf /var/lib/apt/lists/*

FROM base AS build
WORKDIR /source
COPY package.json package-lock.json .npmrc ./
COPY scripts scripts
RUN npm ci --no-audit --no-fund
COPY . .
# The image holds what the package holds, but with the lock file's exact dependencies.
RUN npm pack \
  && mkdir /app \
  && tar --extract --file positive-pay-*.tgz --directory /app --strip-components 1 \
  && npm prune --omit=dev --ignore-scripts --no-audit --no-fund \
  && mv node_modules /app/

FROM base
COPY --from=build /app /app
RUN ln -s /app/bin/positive-pay.js /usr/local/bin/positive-pay \
  && install --directory --owner node --group node /data
ENV HOST=0.0.0.0 PORT=3000 DATA_DIR=/data
USER node
WORKDIR /data
EXPOSE 3000
HEALTHCHECK --interval=15s --timeout=10s --start-period=120s \
  CMD ["node", "--eval", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["positive-pay"]
CMD ["serve"]
