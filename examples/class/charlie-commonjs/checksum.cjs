function internetChecksum(bytes) {
  const packet = Buffer.alloc(bytes.length + (bytes.length % 2));
  packet.set(bytes);
  let sum = 0;
  for (let offset = 0; offset < packet.length; offset += 2) {
    sum += packet.readUInt16BE(offset);
    sum = (sum & 0xffff) + (sum >> 16);
  }
  return 0xffff - sum;
}

module.exports = { internetChecksum, verifyChecksum: (bytes, checksum) => internetChecksum(bytes) === checksum };
