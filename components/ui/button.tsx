import { clsx } from 'clsx';
import { LoaderCircle } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Link } from './link';

const VARIANTS = {
  primary: 'border-transparent bg-accent text-on-accent shadow-control not-disabled:hover:bg-accent/90',
  secondary: 'border-line-strong bg-surface text-ink shadow-control not-disabled:hover:bg-sunken',
  ghost: 'border-transparent text-muted not-disabled:hover:bg-ink/5 not-disabled:hover:text-ink',
  danger: 'border-transparent bg-danger text-on-accent shadow-control not-disabled:hover:bg-danger/90',
};

const SIZES = {
  sm: 'min-h-7 gap-1.5 text-sm pointer-coarse:min-h-9',
  md: 'min-h-9 gap-2 text-base pointer-coarse:min-h-10',
};

const PADDING = { sm: 'px-2.5', md: 'px-3.5' };
const ICON_ONLY = { sm: 'w-7 pointer-coarse:w-9', md: 'w-9 pointer-coarse:w-10' };

interface Appearance {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  /** With an icon and no children, give an `aria-label`. */
  icon?: ReactNode;
}

function buttonClasses({ variant = 'secondary', size = 'md' }: Appearance, label: ReactNode): string {
  return clsx(
    'inline-flex max-w-full shrink-0 items-center justify-center rounded-md border font-medium transition-colors disabled:opacity-55 print:hidden',
    VARIANTS[variant],
    SIZES[size],
    label === undefined ? ICON_ONLY[size] : PADDING[size],
  );
}

interface ButtonProps extends Appearance, ComponentProps<'button'> {
  pending?: boolean;
}

export function Button({
  variant,
  size,
  icon,
  pending = false,
  disabled = false,
  className,
  children,
  ...props
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      disabled={disabled || pending}
      aria-busy={pending || undefined}
      className={clsx(buttonClasses({ variant, size }, children), className)}
      {...props}
    >
      {pending ? <LoaderCircle className="animate-spin" /> : icon}
      {children}
    </button>
  );
}

interface ButtonLinkProps extends Appearance, ComponentProps<'a'> {
  href: string;
}

export function ButtonLink({
  variant,
  size,
  icon,
  className,
  children,
  ...props
}: ButtonLinkProps): ReactNode {
  // A download is no page, so the router has no part in it.
  const Anchor = props.download === undefined ? Link : 'a';
  return (
    <Anchor className={clsx(buttonClasses({ variant, size }, children), className)} {...props}>
      {icon}
      {children}
    </Anchor>
  );
}
