# Contacts on PostgreSQL, at http://127.0.0.1:8080/. See docs/deployment.md.
name: contacts

services:
  contacts:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    environment:
      CONTACTS_DB_URL: jdbc:postgresql://database/contacts
      CONTACTS_DB_USER: contacts
      CONTACTS_DB_PASSWORD: ${CONTACTS_DB_PASSWORD:?choose a password for the database}
      # Whatever runs on the host, a browser or a TLS proxy, arrives from the network's gateway.
      CONTACTS_TRUSTED_PROXIES: 172.28.0.1
      CONTACTS_ADMIN_NETWORK: ${CONTACTS_ADMIN_NETWORK:-172.28.0.1}
    ports:
      - 127.0.0.1:8080:8080
    depends_on:
      database:
        condition: service_healthy
    read_only: true
    volumes:
      # On a disk and not in memory: an upload may have 200 MB.
      - /tmp
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    stop_grace_period: 90s
    restart: unless-stopped

  database:
    image: postgres:17
    environment:
      POSTGRES_USER: contacts
      POSTGRES_PASSWORD: ${CONTACTS_DB_PASSWORD:?choose a password for the database}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the server that runs during the first set-up answers on its socket only.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=contacts]
      interval: 5s
      retries: 20
    restart: unless-stopped

networks:
  default:
    ipam:
      config:
        - subnet: 172.28.0.0/24
          gateway: 172.28.0.1

volumes:
  database:
