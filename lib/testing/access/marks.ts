/** Every name and note of the owner's holds this word, so that a leak of any of them can be seen. */
export const OWNER_WORD = 'Ostrelle';

/** And this markup, behind an equals sign, so that a page or a spreadsheet which would run it can be seen. */
export const MARKUP = '<i id=x>';

export const named = (name) => `=${OWNER_WORD} ${MARKUP} ${name}`;
