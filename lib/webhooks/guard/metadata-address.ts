import { memberOf } from '@/lib/core/networks';

const isMetadata = memberOf([
  '169.254.0.0/16', // link-local, which most clouds use
  'fe80::/10',
  '100.100.100.200', // Alibaba
  '168.63.129.16', // Azure's host agent
  'fd00:ec2::/32', // AWS
  'fd20:ce::254', // Google
]);

/** Whether a cloud may answer there with the machine's own credentials. */
export function isMetadataAddress(address: string): boolean {
  return isMetadata(address.replace(/%.*/, ''));
}
