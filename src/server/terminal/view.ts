import { forTerminal } from "../../diagnostics/escape.ts";
import { type Painter, painter } from "../../diagnostics/style.ts";
import { plural } from "../../diagnostics/wording.ts";
import type { Limits } from "../../limits.ts";
import type { Exchange } from "../../mock/exchange.ts";
import { blamesSdk } from "../../mock/report.ts";
import { TextFormat } from "../log/text.ts";
import type { Mask } from "../mask.ts";
import type { Notice, Observer } from "../observer.ts";
import { draw } from "./draw.ts";
import { parseKeys } from "./keys.ts";
import { Screen } from "./screen.ts";
import { initialState, press, type Row, type ViewState, withRows } from "./state.ts";

/** How often the screen catches up with new requests and with its own size. */
const FRAME_MS = 50;

/** Shows the requests in a terminal, in place of the log. */
export class TerminalView implements Observer {
  readonly #capacity: number;
  readonly #format: TextFormat;
  readonly #paint: Painter;
  #state: ViewState = initialState({ columns: 0, rows: 0 });
  #arrived: Row[] = [];
  #rowCount = 0;
  #requestCount = 0;
  #failedCount = 0;

  constructor(limits: Limits, color: boolean) {
    this.#capacity = limits.history;
    this.#format = new TextFormat({
      level: "full",
      bodies: true,
      maxBodyLength: limits.loggedBodyLength,
      color: false,
    });
    this.#paint = painter(color);
  }

  exchange(exchange: Exchange, mask: Mask): void {
    const { diagnostics } = exchange;
    const failed = blamesSdk(diagnostics);
    this.#requestCount++;
    if (failed) this.#failedCount++;
    const codes = [...new Set(diagnostics.map(({ code }) => ` ${code}`))].join("");
    this.#add(this.#format.exchange(exchange, mask), codes, failed ? "failed" : codes === "" ? "clean" : "noted");
  }

  notice(notice: Notice): void {
    const tone = ({ error: "failed", warning: "noted", info: "clean" } as const)[notice.severity];
    this.#add(this.#format.notice(notice), "", tone);
  }

  /** Takes over the terminal until the user quits or `stopped` settles, and then gives it back as it was. */
  async show(title: string, stopped: Promise<void>): Promise<void> {
    const screen = new Screen();
    let drawn: ViewState | undefined;
    const refresh = (): void => {
      this.#catchUp(screen);
      if (this.#state === drawn || screen.isBusy) return;
      drawn = this.#state;
      const counts = `${plural(this.#requestCount, "request")}, ${this.#failedCount} failed`;
      screen.paint(draw(drawn, `${forTerminal(title)}  ${counts}`, this.#paint));
    };
    const readKeys = async (): Promise<void> => {
      for await (const input of screen.input()) {
        this.#state = parseKeys(input).reduce(press, this.#state);
        if (this.#state.mode === "closed") return;
        refresh();
      }
    };
    const timer = setInterval(refresh, FRAME_MS);
    try {
      await Promise.race([stopped, screen.lost, readKeys()]);
    } finally {
      clearInterval(timer);
      await screen.close();
    }
  }

  #add(text: string, tags: string, tone: Row["tone"]): void {
    const [line = "", ...details] = text.trimEnd().split("\n");
    this.#arrived.push({ id: this.#rowCount++, summary: line + tags, details, tone });
  }

  #catchUp(screen: Screen): void {
    const { size } = screen;
    if (size.columns !== this.#state.size.columns || size.rows !== this.#state.size.rows) {
      this.#state = { ...this.#state, size };
    }
    if (this.#arrived.length === 0) return;
    this.#state = withRows(this.#state, this.#arrived, this.#capacity);
    this.#arrived = [];
  }
}
