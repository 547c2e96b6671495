// The strip of a viewer's pages. It is one stop for Tab, and fetches only the thumbnails that are in sight.

export class Strip {
  /** @type {Set<HTMLElement>} the pages in sight that still lack a thumbnail */
  #wanted = new Set();
  #fetching = false;

  /**
   * @param {HTMLElement} element
   * @param {(page: DocumentFragment, index: number) => void} show
   */
  constructor(element, show) {
    this.element = element;
    this.show = show;
    this.pages = [...element.children];
    this.index = this.pages.findIndex((page) => page.matches('[aria-current="true"]'));
    element.hidden = false;
    this.#mark(true);
    element.addEventListener("click", ({ target }) => {
      const page = target.closest("button");
      if (page) this.turnBy(this.pages.indexOf(page) - this.index);
    });
    element.addEventListener("keydown", (event) => {
      const step = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity }[event.key];
      if (!step || event.altKey || event.metaKey) return;
      event.preventDefault();
      this.turnBy(step);
    });
    this.observer = new IntersectionObserver((entries) => this.#noteSight(entries), { root: element });
    for (const page of element.querySelectorAll("[data-thumbnail]")) this.observer.observe(page);
  }

  /** @param {number} step how many pages on, which stops at either end */
  turnBy(step) {
    const index = Math.max(0, Math.min(this.index + step, this.pages.length - 1));
    if (index === this.index) return;
    this.#mark(false);
    this.index = index;
    this.#mark(true);
    if (this.element.contains(document.activeElement)) this.focus();
    this.show(document.importNode(this.pages[index].querySelector("template").content, true), index);
  }

  focus() {
    this.pages[this.index].focus({ preventScroll: true });
  }

  close() {
    this.observer.disconnect();
    this.#wanted.clear();
  }

  /** @param {boolean} current */
  #mark(current) {
    const page = this.pages[this.index];
    page.setAttribute("aria-current", current);
    page.tabIndex = current ? 0 : -1;
    if (current) this.element.scrollLeft = page.offsetLeft - (this.element.clientWidth - page.offsetWidth) / 2;
  }

  /** @param {IntersectionObserverEntry[]} entries */
  #noteSight(entries) {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting) this.#wanted.add(target);
      else this.#wanted.delete(target);
    }
    if (!this.#fetching) this.#fetchThumbnails();
  }

  /** One at a time: each may take the server seconds, and the browser's few connections are needed for the typing. */
  async #fetchThumbnails() {
    this.#fetching = true;
    for (const page of this.#wanted) {
      this.#wanted.delete(page);
      this.observer.unobserve(page);
      const image = Object.assign(new Image(), { alt: "", src: page.dataset.thumbnail });
      try {
        await image.decode();
        page.append(image);
      } catch {
        // The page's number stands in for it.
      }
    }
    this.#fetching = false;
  }
}
