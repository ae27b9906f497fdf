// Appended to an inspector's page by page_test.cpp. Uses the page as a person would, and replaces
// it by a JSON report of what it showed.

inspector
    .then(page => {
      const canvas = document.getElementById('canvas');
      const all = (selector, within = document) => [...within.querySelectorAll(selector)];
      const press = (selector, text) =>
          all(selector).find(node => node.textContent.includes(text)).click();
      const {width, height} = page.viewer.size;

      /** The picture starts in the middle of the canvas, at the zoom that the button shows. */
      const pointOf = (x, y) => {
        const zoom = parseFloat(document.getElementById('zoom-fit').textContent) / 100;
        return {
          x: canvas.clientWidth / 2 + (x + 0.5 - width / 2) * zoom,
          y: canvas.clientHeight / 2 + (y + 0.5 - height / 2) * zoom
        };
      };
      const eachPixel = visit => Array.from(
          {length: width * height}, (_, pixel) => visit(pixel % width, Math.floor(pixel / width)));

      /** Read back from the screen. */
      const shown = () => {
        const screen = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
        return eachPixel((x, y) => {
          const start =
              4 * (Math.floor(pointOf(x, y).y) * screen.width + Math.floor(pointOf(x, y).x));
          return [...screen.data.subarray(start, start + 3)];
        });
      };

      const historyAt = (x, y) => {
        const box = canvas.getBoundingClientRect();
        const point = pointOf(x, y);
        canvas.dispatchEvent(
            new MouseEvent('click', {clientX: box.left + point.x, clientY: box.top + point.y}));
        return {
          summary: document.querySelector('#history .summary').textContent,
          entries: all('#history .entry:not(.clear)')
                       .map(entry => ({
                              heading: entry.querySelector('header span').textContent,
                              fate: entry.querySelector('.badge').textContent,
                              rows: Object.fromEntries(all('dt', entry).map(
                                  term => [term.textContent, term.nextSibling.textContent])),
                              reason: entry.querySelector('.reason')?.textContent ?? '',
                              command: entry.querySelector('.command')?.textContent ?? ''
                            }))
        };
      };

      const report = {
        notices: document.getElementById('notices').textContent,
        views: {Color: shown()}
      };
      if (!report.notices) {
        const last = document.querySelector('#steps .chosen');
        press('#steps button', 'first');
        report.afterFirst = shown();
        last.click();
        const menu = Object.assign(document.getElementById('varying'), {value: '0'});
        menu.dispatchEvent(new Event('change'));
        report.views.Varying = shown();
        for (const name of ['Wireframe', 'Depth', 'Stencil', 'Overdraw', 'Primitive']) {
          press('#views button', name);
          report.views[name] = shown();
        }
        report.histories = eachPixel(historyAt);
      }
      report.images = all('img').length;
      return report;
    })
    .catch(error => ({error: error.stack}))
    .then(report => {
      document.documentElement.textContent = `REPORT${JSON.stringify(report)}REPORT`.replace(
          /[<>&]/g, letter => `\\u00${letter.charCodeAt(0).toString(16)}`);
    });
