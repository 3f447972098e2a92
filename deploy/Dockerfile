# From the project's root, after "mvn package": docker build -f deploy/Dockerfile -t contacts .
FROM eclipse-temurin:17-jre

RUN install -d -o 10001 -g 10001 -m 700 /var/lib/contacts
COPY --chmod=644 target/contacts.war /opt/contacts.war

USER 10001:10001
ENV CONTACTS_HTTP_HOST=0.0.0.0 CONTACTS_DATA_DIR=/var/lib/contacts
VOLUME /var/lib/contacts
EXPOSE 8080

ENTRYPOINT ["java", "-Xmx512m", "-XX:+ExitOnOutOfMemoryError", "-jar", "/opt/contacts.war"]
CMD ["serve"]
