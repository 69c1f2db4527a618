version: 1
title: Fletcher's checksum
exercises:
  - file: fletcher16.ts
    points: 10
