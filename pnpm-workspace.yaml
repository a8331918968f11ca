packages:
  - packages/*
  - bench
  - demo
  - examples
  - testing
