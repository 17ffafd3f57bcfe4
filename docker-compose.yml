# Copy .env.example to .env, and set POSTGRES_PASSWORD and APP_SECRET there. See docs/deployment.md.

x-product: &product
  build: .
  init: true
  restart: unless-stopped
  # Requests and jobs get 10 seconds to finish, which is all that Docker would allow.
  stop_grace_period: 30s
  env_file: .env
  environment:
    HOST: 0.0.0.0
    PORT: '3000'
    DATA_DIR: /data
    DATABASE_URL: postgresql://positive_pay:${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}@postgres/positive_pay
    APP_SECRET: ${APP_SECRET:?set APP_SECRET in .env}
    PUBLIC_URL: ${PUBLIC_URL:-http://localhost:3000}
    SMTP_URL: ${SMTP_URL:-smtp://mail:1025}
    MAIL_FROM: ${MAIL_FROM:-alerts@example.com}
  depends_on:
    postgres:
      condition: service_healthy

services:
  web:
    <<: *product
    command: [serve, --no-worker]
    ports:
      - '127.0.0.1:3000:3000'

  worker:
    <<: *product
    command: [worker]
    healthcheck:
      test: [CMD, positive-pay, worker, --check]
      interval: 30s
      timeout: 20s
      start_period: 120s

  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: positive_pay
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      # Over TCP, which is closed while a new database is still being set up.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, positive_pay]
      interval: 5s
      retries: 24

  mail:
    image: axllent/mailpit
    restart: unless-stopped
    ports:
      - '127.0.0.1:8025:8025'

volumes:
  database:
