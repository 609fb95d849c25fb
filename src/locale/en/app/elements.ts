export const elements = {
  element: {
    title: 'Elements',
    add: 'Add an element',
    view: 'Element',
    under: '{{kind}}, to {{code}}',
    figures: 'Figures',
    none: 'This project has no building. An element, such as a section or a footing, is checked on its own under the loads that you type.',
  },
};
