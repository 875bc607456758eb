/** The round faces of a made part, with the fits that its sheet gives them. */
import { leavesOf } from "../../../geometry/shapes/leaves.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Train } from "../../train/train.ts";
import { isCentral, isUpright, roundsOf } from "../drawings/features.ts";
import type { Face, Mates } from "../drawings/fits.ts";
import { fitted, jointFit, matesOf, shaftFaces } from "../drawings/fits.ts";
import type { Item } from "../parts-list/items.ts";
import { idsOf, itemsOf } from "../parts-list/items.ts";

const seenFrom = new WeakMap<Train, { items: Item[]; mates: Mates }[]>();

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

export function facesOf(train: Train, item: Item): Face[] {
  const shaft = train.machine.shafts.find(({ job }) => job.line.id === item.part.id);
  const rounds = roundsOf(leavesOf(item.part.shape));
  // Its mates are found in the bank in which it lies along z.
  const views = banksOf(train).map(({ items, mates }) => ({ own: items[item.number - 1].instances[0], mates }));
  const { own, mates } = views.find((view) => isUpright({ frame: placeOf(view.own) })) ?? views[0];
  // A carrier or a crank that is one piece with its shaft has bores, and faces off the axis, too.
  if (shaft)
    return [
      ...shaftFaces(shaft),
      ...rounds.flatMap((round) => (isCentral(round) && !round.hole ? [] : fitted(round, own, mates))),
    ];
  const hubs = train.machine.shafts.flatMap((one) =>
    one.hubSeats.flatMap((seat) =>
      seat.station && !seat.integral && !seat.spline && idsOf(item).includes(seat.station.seat.part)
        ? { diameter: seat.diameter, fit: jointFit(one, seat)[0] }
        : [],
    ),
  );
  return rounds.map((round) => {
    const hub = hubs.find(({ diameter }) => round.hole && Math.abs(diameter - round.diameter) < 1e-3);
    return hub ? { ...round, fit: hub.fit, finish: 1.6 } : fitted(round, own, mates);
  });
}
