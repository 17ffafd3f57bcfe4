'use client';

import { Maximize2, Repeat2, ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { apiUrl } from '@/components/api/call-api';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import type { ImageSide } from '@/lib/db/generated/enums';
import type { ItemImages } from '@/lib/presentment/item-images';

const MOST_ZOOM = 4;

const percent = (fraction: number): string => `${fraction * 100}%`;

function Picture({
  images: { itemId, payeeRegion },
  side,
  zoom,
}: {
  images: ItemImages;
  side: ImageSide;
  zoom: number;
}): ReactNode {
  const [damaged, setDamaged] = useState(false);
  if (damaged)
    return (
      <p className="grid h-full place-items-center p-4 text-muted">
        The {side} came damaged, and cannot be shown.
      </p>
    );
  return (
    <div className="relative" style={{ width: percent(zoom) }}>
      <img
        src={apiUrl(`/items/${itemId}/${side}`)}
        alt={`The ${side} of the check`}
        className="w-full"
        onError={() => setDamaged(true)}
      />
      {side === 'front' && payeeRegion && (
        <div
          data-payee-region
          className="absolute rounded-xs outline-2 outline-offset-2 outline-[#d97706]"
          style={Object.fromEntries(
            Object.entries(payeeRegion).map(([edge, fraction]) => [edge, percent(fraction)]),
          )}
        />
      )}
    </div>
  );
}

/** A presented check, to flip and zoom, with the place outlined where its payee was read. */
export function CheckImage({
  images,
  enlarged = false,
}: {
  images: ItemImages;
  enlarged?: boolean;
}): ReactNode {
  const [flipped, setFlipped] = useState(false);
  const [zoom, setZoom] = useState(1);
  const side = images.sides[Number(flipped)] ?? 'front';
  if (images.purged)
    return (
      <p className="rounded-md border bg-sunken p-4 text-muted">
        The image has been purged under the bank’s retention settings.
      </p>
    );

  return (
    <figure className="min-w-0">
      {/* The frame has its shape before the picture comes, so that nothing beneath it moves. */}
      <div
        role="group"
        aria-label="Check image"
        tabIndex={0}
        className="aspect-[2.4] overflow-auto rounded-md border bg-sunken"
      >
        <Picture key={side} images={images} side={side} zoom={zoom} />
      </div>
      <figcaption className="mt-1 flex items-center gap-1 text-sm text-muted">
        <span className="grow">
          {side === 'front' ? `Front${images.payeeRegion ? ', payee outlined' : ''}` : 'Back'}
        </span>
        <Button
          variant="ghost"
          size="sm"
          icon={<ZoomOut />}
          aria-label="Zoom out"
          disabled={zoom === 1}
          onClick={() => setZoom(zoom / 2)}
        />
        <Button
          variant="ghost"
          size="sm"
          icon={<ZoomIn />}
          aria-label="Zoom in"
          disabled={zoom === MOST_ZOOM}
          onClick={() => setZoom(zoom * 2)}
        />
        {images.sides.length > 1 && (
          <Button
            variant="ghost"
            size="sm"
            icon={<Repeat2 />}
            aria-label="Flip"
            onClick={() => setFlipped(!flipped)}
          />
        )}
        {!enlarged && (
          <Dialog
            wide
            title="The check as presented"
            trigger={<Button variant="ghost" size="sm" icon={<Maximize2 />} aria-label="Enlarge" />}
          >
            <CheckImage images={images} enlarged />
          </Dialog>
        )}
      </figcaption>
    </figure>
  );
}
