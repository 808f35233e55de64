import { BUILD, hostBuild } from '../support/static-host';

export default async function host() {
  const { address, close } = await hostBuild(BUILD);
  process.env.MILKRUN_TEST_ADDRESS = address;
  return close;
}
