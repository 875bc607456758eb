/** The round faces of a made part, with the fits that its sheet gives them. */
import { leavesOf } from "../../../geometry/shapes/leaves.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Train } from "../../train/train.ts";
import { isCentral, isUpright } from "../drawings/features.ts";
import type { Face, Mates } from "../drawings/fits.ts";
import { matesOf, shaftFaces } from "../drawings/fits.ts";
import { facesOf as drawnFacesOf } from "../drawings/part-faces.ts";
import type { Item } from "../parts-list/items.ts";
import { itemsOf } from "../parts-list/items.ts";

const seenFrom = new WeakMap<Train, { items: Item[]; mates: Mates }[]>();
const known = new WeakMap<Item, Face[]>();

function banksOf(train: Train): { items: Item[]; mates: Mates }[] {
  const banks =
    seenFrom.get(train) ??
    train.banks.map((_, bank) => {
      const items = itemsOf(train, bank);
      return {
        items,
        mates: matesOf(
          train,
          items.flatMap(({ instances }) => instances),
        ),
      };
    });
  seenFrom.set(train, banks);
  return banks;
}

export const matesIn = (train: Train): Mates[] => banksOf(train).map(({ mates }) => mates);

export function facesOf(train: Train, { number, part }: Item): Face[] {
  const shaft = train.machine.shafts.find(({ job }) => job.line.id === part.id);
  // Its mates are found in the bank in which it lies along z.
  const views = banksOf(train).map(({ items, mates }) => ({ item: items[number - 1], mates }));
  const { item, mates } = views.find((view) => isUpright({ frame: placeOf(view.item.instances[0]) })) ?? views[0];
  const faces = known.get(item) ?? drawnFacesOf(train, item, leavesOf(part.shape), mates);
  known.set(item, faces);
  // A carrier or a crank that is one piece with its shaft has bores, and faces off the axis, too.
  return shaft ? [...shaftFaces(shaft), ...faces.filter((face) => face.hole || !isCentral(face))] : faces;
}
