import { BlockList, isIP } from 'node:net';

const ADDRESS_BITS = { ipv4: 32, ipv6: 128 } as const;

function familyOf(address: string): keyof typeof ADDRESS_BITS {
  return isIP(address) === 4 ? 'ipv4' : 'ipv6';
}

/** Whether the text is one address, or a range such as `10.0.0.0/8`. */
export function isNetwork(text: string): boolean {
  const [, address = '', prefix = '0'] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(text) ?? [];
  return isIP(address) !== 0 && Number(prefix) <= ADDRESS_BITS[familyOf(address)];
}

/** Makes a test of whether an address lies in any of the networks. */
export function memberOf(networks: readonly string[]): (address: string) => boolean {
  const list = new BlockList();
  for (const network of networks) {
    const [address = '', prefix] = network.split('/');
    const family = familyOf(address);
    list.addSubnet(address, Number(prefix ?? ADDRESS_BITS[family]), family);
  }
  return (address) => networks.length > 0 && list.check(address, familyOf(address));
}
