// No test uses TLS, and reading a file of certificates doubles the time that each Node process takes to start.
delete process.env.NODE_EXTRA_CA_CERTS
