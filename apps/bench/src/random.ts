/** Gives whole numbers below a limit, the same ones in every run (Park and Miller's generator). */
export function seededRandom(): (limit: number) => number {
  let state = 20_011_017;
  return (limit) => {
    state = (state * 48_271) % 2_147_483_647;
    return Math.floor((state / 2_147_483_647) * limit);
  };
}
