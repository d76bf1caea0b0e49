import { SquareArrowOutUpRight } from 'lucide-react';
import { Fragment } from 'react';
import type { DiagramSpec } from '@drawing/diagram/spec';
import type { RemoteCalls } from '@worker/client/pool';
import type { Square } from '@workspace/square';
import { isObjectRole, type ObjectRole } from '@workspace/text/objectNames';
import { newSquareFrom } from '@state/squares';
import { useDirected } from '@state/workspace';
import { IconButton } from '@ui/controls/Button';
import { Menu, MenuGroup, MenuItem } from '@ui/controls/Menu';
import { RoleName } from '@ui/math/ObjectName';

export type SquareAsker = (worker: RemoteCalls, corners: readonly ObjectRole[]) => Promise<Square>;

/** Turns any square of a diagram into an item of the library. */
export function OpenSquareMenu({ spec, ask }: { spec: DiagramSpec; ask: SquareAsker }) {
  if (!useDirected()) return null;
  return (
    <Menu
      trigger={
        <IconButton look="plain" icon={SquareArrowOutUpRight} label="Open a square" data-talk="hidden" />
      }
    >
      <MenuGroup label="Open in Edit">
        {spec.squares.map(({ kind, corners }) => {
          const roles = corners.filter(isObjectRole);
          return (
            <MenuItem
              key={corners.join()}
              note={kind}
              onSelect={() => newSquareFrom((worker) => ask(worker, roles))}
            >
              {roles.map((object) => (
                <Fragment key={object}>
                  <RoleName role={object} />{' '}
                </Fragment>
              ))}
            </MenuItem>
          );
        })}
      </MenuGroup>
    </Menu>
  );
}
