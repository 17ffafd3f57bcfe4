import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { normalizeHost } from './hosts';
import { isPublicAddress } from './public-address';
import { publicResolver, resolveHost } from './resolve-host';
import { vetDestination } from './vet-destination';

// The addresses here are only ever judged. Nothing connects to them.

const words = (text: string) => text.trim().split(/\s+/);

function vet(url: string, { found = [], ...policy } = {}) {
  return vetDestination(new URL(url), {
    allowedHosts: [],
    reachesPublic: true,
    resolve: async () => found,
    ...policy,
  });
}

test('both ends of every special range are not public', () => {
  const special = words(`
    0.0.0.0 0.255.255.255 10.0.0.0 10.255.255.255 100.64.0.0 100.127.255.255 127.0.0.0 127.255.255.255
    168.63.129.16 169.254.0.0 169.254.255.255 172.16.0.0 172.31.255.255 192.0.0.0 192.0.0.255 192.0.2.0 192.0.2.255
    192.31.196.0 192.31.196.255 192.52.193.0 192.52.193.255 192.88.99.0 192.88.99.255 192.168.0.0 192.168.255.255
    192.175.48.0 192.175.48.255 198.18.0.0 198.19.255.255 198.51.100.0 198.51.100.255 203.0.113.0 203.0.113.255
    224.0.0.0 239.255.255.255 240.0.0.0 255.255.255.255
    :: ::1 100:: 1fff:ffff:: 2001:: 2001:1ff:ffff:: 2001:db8:: 2001:db8:ffff:: 2620:4f:8000:: 3ffe:: 3fff:fff::
    4000:: 5f00:: fc00:: fdff:: fe80::1 fec0::1 ff02::1`);
  expect(special.filter(isPublicAddress)).toEqual([]);
});

test('their neighbours are', () => {
  const ordinary = words(`
    1.0.0.0 9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 126.255.255.255 128.0.0.0 169.253.255.255 169.255.0.0
    172.15.255.255 172.32.0.0 192.0.1.0 192.167.255.255 192.169.0.0 198.17.255.255 198.20.0.0 223.255.255.255
    2001:200:: 2001:db9:: 2003:: 2600::1`);
  expect(ordinary.filter(isPublicAddress)).toEqual(ordinary);
});

test('an IPv4 address wrapped in IPv6 is never public, and nor is what is no address', () => {
  const wrapped = words(`
    ::ffff:127.0.0.1 ::ffff:7f00:1 ::ffff:11.0.0.1 ::127.0.0.1 ::ffff:0:a00:1 64:ff9b::a00:1 64:ff9b:1::a00:1
    2002:7f00:1:: 2002:b00:1:: 2001:0:b00:1::80ff:fffe 2600::1%lo 0x7f.1 011.0.0.1 localhost`);
  expect(wrapped.filter(isPublicAddress)).toEqual([]);
});

test.each(
  words(
    '2130706433 0x7f000001 017700000001 0177.0.0.1 0x7f.1 127.1 127.0.0.1. 0 １２７。０。０。１ %31%32%37.0.0.1 [::1] [0:0:0:0:0:ffff:127.0.0.1]',
  ),
)('https://%s is seen for the address that it is', async (host) => {
  const resolve = vi.fn();
  expect((await vet(`https://${host}/`, { resolve })).refusal).toMatch(/does not lead to a public address/);
  expect(resolve).not.toHaveBeenCalled();
});

test('a name may be reached at its public addresses alone', async () => {
  const found = ['127.0.0.1', '11.0.0.1', '64:ff9b::b00:1', '2600::1'];
  expect(await vet('https://erp.test/', { found })).toEqual({ addresses: ['11.0.0.1', '2600::1'] });
  expect((await vet('http://erp.test/', { found })).refusal).toMatch(/^Use https/);
});

test('a private name and an unknown one get the same refusal', async () => {
  const refused = await vet('https://erp.test/', { found: ['10.0.0.1'] });
  expect(refused.refusal).toMatch(/erp.test does not lead to a public address/);
  expect(await vet('https://erp.test/')).toEqual(refused);
});

test.each([
  ['core.test', 'http://CORE.test:81/', true],
  ['core.test:80', 'http://core.test/', true],
  ['core.test:443', 'https://core.test/', true],
  ['[::1]:81', 'http://[0::1]:81/', true],
  ['core.test:80', 'https://core.test/', false],
  ['core.test', 'http://a.core.test/', false],
  ['core.test', 'http://core.test.other.test/', false],
  ['core.test', 'http://core.test@other.test/', false],
  ['10.0.0.1', 'https://core.test/', false],
])('allowing %s lets %s through: %s', async (host, url, passes) => {
  expect('addresses' in (await vet(url, { allowedHosts: [host], found: ['10.0.0.1'] }))).toBe(passes);
});

test("an allowed name cannot be pointed at a cloud's metadata service", async () => {
  const found = words(
    '169.254.169.254 ::ffff:169.254.169.254 fe80::1%eth0 fd00:ec2::254 168.63.129.16 10.0.0.1',
  );
  expect(await vet('http://erp.test/', { allowedHosts: ['erp.test'], found })).toEqual({
    addresses: ['10.0.0.1'],
  });
});

test('the demo does not even look up a host that it has not been told to allow', async () => {
  const resolve = vi.fn();
  expect((await vet('https://erp.test/', { reachesPublic: false, resolve })).refusal).toMatch(/^The demo/);
  expect(resolve).not.toHaveBeenCalled();
});

test('an allowed host is spelt as a URL would spell it, and is nothing more than a host', () => {
  expect(words('Core.Test core.test:080 0x7f.1 [0::1]:81').map(normalizeHost)).toEqual(
    words('core.test core.test:80 127.0.0.1 [::1]:81'),
  );
  const others = [
    '',
    'a b',
    ...words('http://core.test core.test/a *.test a@core.test 10.0.0.0/8 ::1 a.test:0 a.test:65536'),
  ];
  expect(others.filter(normalizeHost)).toEqual([]);
});

test('a name that has only an IPv4 address resolves to it', async () => {
  const nameServer = createSocket('udp4').on('message', (query, { port }) => {
    const question = query.subarray(12, query.indexOf(0, 12) + 5);
    const isForIPv4 = question.readUInt16BE(question.length - 4) === 1;
    const header = Buffer.from(`81800001000${isForIPv4 ? 1 : 0}00000000`, 'hex');
    const loopback = Buffer.from(isForIPv4 ? 'c00c000100010000000000047f000001' : '', 'hex');
    nameServer.send([query.subarray(0, 2), header, question, loopback], port, '127.0.0.1');
  });
  await once(nameServer.bind(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void nameServer.close());
  const servers = publicResolver.getServers();
  onTestFinished(() => publicResolver.setServers(servers));
  publicResolver.setServers([`127.0.0.1:${nameServer.address().port}`]);

  expect(await resolveHost('receiver.test', { allowed: false })).toEqual(['127.0.0.1']);
});
