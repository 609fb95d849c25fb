import { TabPanel as AriaTabPanel, type TabPanelProps } from 'react-aria-components';

/**
 * React Aria looks through a panel for something to focus whenever its content changes, and that makes the browser
 * work out every style in the middle of a drag. It is shown an empty element, so the panel itself takes the focus.
 */
const render: TabPanelProps['render'] = ({ ref, children, ...props }) => (
  <div {...props}>
    {children}
    <div ref={ref} hidden />
  </div>
);

export const TabPanel = (props: TabPanelProps) => <AriaTabPanel {...props} render={render} />;
