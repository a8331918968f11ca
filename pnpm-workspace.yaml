packages:
  - packages/*
  - bench
  - demo
  - testing
