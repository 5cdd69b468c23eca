// Stacks labels in a column, each as near as it can be to where it belongs.

import { clamp } from "./geometry";

export interface Wish {
  /** Where the label's middle would be if it were alone. */
  middle: number;
  height: number;
}

/** The top of each label, such that none overlap and all lie between `least` and `most`. */
export function stack<Label extends Wish>(
  labels: Label[],
  least: number,
  most: number,
): Map<Label, number> {
  // Labels that would overlap join in a block, which is centred on the mean of their wishes.
  const blocks: { members: Label[]; top: number; bottom: number }[] = [];
  for (const label of labels.toSorted((a, b) => a.middle - b.middle)) {
    let members = [label];
    for (;;) {
      const height = members.reduce((sum, member) => sum + member.height, 0);
      const middle = members.reduce((sum, member) => sum + member.middle, 0) / members.length;
      const top = clamp(middle - height / 2, least, most - height);
      const above = blocks.at(-1);
      if (!above || above.bottom <= top) {
        blocks.push({ members, top, bottom: top + height });
        break;
      }
      blocks.pop();
      members = [...above.members, ...members];
    }
  }
  const tops = new Map<Label, number>();
  for (const { members, top } of blocks) {
    let y = top;
    for (const member of members) {
      tops.set(member, y);
      y += member.height;
    }
  }
  return tops;
}
