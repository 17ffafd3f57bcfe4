import { runtimeSettings } from '@/lib/core/settings';
import { actionOf, isChosenKind } from '../alert-kinds';
import type { AlertContent, Fact } from '../alert-view';

export interface WrittenMail {
  subject: string;
  text: string;
  html: string;
}

const CAUTION = 'We never ask for your password or an account number by email.';

// Mail programs drop style sheets and variables, so the product's colours are repeated here, inline.
const [INK, MUTED, LINE, CANVAS, ACCENT] = ['#151a23', '#596273', '#e3e6eb', '#f7f8fa', '#23449b'];

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function factTable(facts: readonly Fact[]): string {
  if (facts.length === 0) return '';
  const cell = `padding:10px 0;border-top:1px solid ${LINE};vertical-align:top`;
  const rows = facts.map(
    ({ label, value }) => `<tr>
<th scope="row" align="left" style="${cell};padding-right:16px;font-weight:400;color:${MUTED}">${escapeHtml(label)}</th>
<td align="right" style="${cell}">${escapeHtml(value)}</td></tr>`,
  );
  return `<table width="100%" style="margin-top:20px;border-collapse:collapse;border-bottom:1px solid ${LINE};font-size:14px">${rows.join('')}</table>`;
}

/** The HTML loads nothing from anywhere, so it reads the same with images blocked and tracks nobody. */
export function writeMail(
  { kind, title, message, facts, path }: AlertContent,
  bankName: string,
): WrittenMail {
  const { publicUrl } = runtimeSettings();
  const [link, settingsLink] = [`${publicUrl}${path}`, `${publicUrl}/alerts/settings`];
  const action = actionOf(kind);
  const settings = isChosenKind(kind)
    ? {
        text: `\nChoose your alerts: ${settingsLink}`,
        html: ` <a href="${escapeHtml(settingsLink)}" target="_top" style="color:${MUTED}">Choose your alerts</a>`,
      }
    : { text: '', html: '' };
  const sender = `${bankName} Positive Pay`;

  const paragraphs = [
    title,
    message,
    facts.map(({ label, value }) => `${label}: ${value}`).join('\n'),
    `${action}: ${link}`,
    `-- \n${sender}\n${CAUTION}${settings.text}`,
  ];
  const html = `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${escapeHtml(title)}</title></head>
<body style="margin:0;padding:24px 16px;background:${CANVAS};color:${INK};font:15px/1.5 -apple-system,'Segoe UI',Helvetica,Arial,sans-serif;word-break:break-word">
<div style="max-width:560px;margin:0 auto">
<p style="margin:0 0 12px;font-size:14px;font-weight:600;color:${MUTED}">${escapeHtml(sender)}</p>
<div style="padding:24px;background:#ffffff;border:1px solid ${LINE};border-radius:8px">
<h1 style="margin:0 0 8px;font-size:19px;line-height:1.35">${escapeHtml(title)}</h1>
<p style="margin:0">${escapeHtml(message)}</p>
${factTable(facts)}
<p style="margin:24px 0 0"><a href="${escapeHtml(link)}" target="_top" style="display:inline-block;padding:10px 16px;border-radius:6px;background:${ACCENT};color:#ffffff;font-weight:600;text-decoration:none">${action}</a></p>
</div>
<p style="margin:12px 0 0;font-size:13px;color:${MUTED}">${CAUTION}${settings.html}</p>
</div>
</body>
</html>`;
  return { subject: title, text: `${paragraphs.filter(Boolean).join('\n\n')}\n`, html };
}
