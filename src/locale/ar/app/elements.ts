import type * as english from '../../en/app/elements.ts';

export const elements: typeof english.elements = {
  element: {
    title: 'عناصر منفردة',
    add: 'إضافة عنصر منفرد',
    view: 'عنصر منفرد',
    under: '{{kind}}، وفق {{code}}',
    figures: 'القيم',
    none: 'لا مبنى في هذا المشروع. العنصر المنفرد، كالمقطع أو الأساس، يُحقَّق وحده تحت الأحمال التي تدخلها.',
  },
};
