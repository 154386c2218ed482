import * as decoding from "lib0/decoding";
import * as encoding from "lib0/encoding";
import type { WebSocket } from "ws";
import * as sync from "y-protocols/sync";
import * as Y from "yjs";
import { IncomingUpdate } from "../document/incoming-update.js";
import { CLOSE, MESSAGE } from "../document/protocol.js";
import type { Role, User } from "../store/database.js";
import { allows } from "../store/models.js";
import { Refusal, type RefusalCode } from "../store/refusal.js";
import type { Peer } from "./group.js";
import type { Room } from "./room.js";

const CLOSE_CODES: Partial<Record<RefusalCode, number>> = {
  BAD_USER_INPUT: CLOSE.malformed,
  UNAUTHENTICATED: CLOSE.unauthenticated,
  FORBIDDEN: CLOSE.forbidden,
  NOT_FOUND: CLOSE.notFound,
};

/** Closes for good if trying again cannot help, and otherwise so that the client comes back. */
export function closeFor(socket: WebSocket, error: unknown): void {
  const refusal = error instanceof Refusal ? error : undefined;
  // A reason may be 123 bytes long.
  const reason = (refusal?.message ?? "try again").replace(/[^ -~]/g, "?").slice(0, 120);
  socket.close((refusal && CLOSE_CODES[refusal.code]) ?? CLOSE.tryAgain, reason);
}

/** One y-websocket client in a room. */
export class Connection implements Peer {
  /** Settles when every update so far from this client is in the log. */
  private saving: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly socket: WebSocket,
    private readonly room: Room,
    private readonly user: User,
    public role: Role,
  ) {
    room.presence.join(this.sendPresence);
    socket.on("message", (data: Buffer) => this.receive(data));
    socket.on("close", () => {
      room.peers.delete(this);
      room.presence.leave(this.sendPresence);
    });
    // This goes out before the answer to the client's own request, so a client that is synced has
    // already sent its offline edits.
    this.askForMissing();
    this.sendPresence(room.presence.everyone());
  }

  updated(update: Uint8Array): void {
    this.send(MESSAGE.sync, (encoder) => sync.writeUpdate(encoder, update));
  }

  lost(): void {
    this.socket.close(CLOSE.tryAgain, "try again");
  }

  private readonly sendPresence = (update: Uint8Array): void => {
    this.send(MESSAGE.awareness, (encoder) => encoding.writeVarUint8Array(encoder, update));
  };

  private send(type: number, write: (encoder: encoding.Encoder) => void): void {
    if (this.socket.readyState !== this.socket.OPEN) return;
    const encoder = encoding.createEncoder();
    encoding.writeVarUint(encoder, type);
    write(encoder);
    this.socket.send(encoding.toUint8Array(encoder));
  }

  private orClose(work: Promise<unknown>): void {
    work.catch((error: unknown) => closeFor(this.socket, error));
  }

  private askForMissing(): void {
    this.orClose(
      this.room.read((doc) => {
        this.send(MESSAGE.sync, (encoder) => sync.writeSyncStep1(encoder, doc));
        // No sooner: a client that saw its offline edit lose would drop the value before sending it.
        if (this.socket.readyState === this.socket.OPEN) this.room.peers.add(this);
      }),
    );
  }

  private receive(data: Buffer): void {
    // A client that has been told to go may go on sending.
    if (this.socket.readyState !== this.socket.OPEN) return;
    try {
      // The copy keeps the decoder from reading past the message into the socket's buffer.
      const decoder = decoding.createDecoder(new Uint8Array(data));
      const type = decoding.readVarUint(decoder);
      if (type === MESSAGE.sync)
        this.receiveSync(decoding.readVarUint(decoder), decoding.readVarUint8Array(decoder));
      if (type === MESSAGE.awareness)
        this.room.presence.receive(decoding.readVarUint8Array(decoder), this.sendPresence);
      if (type === MESSAGE.queryAwareness) this.sendPresence(this.room.presence.everyone());
      if (type === MESSAGE.saved) this.orClose(this.answerWhenSaved(decoding.readVarUint(decoder)));
    } catch {
      this.socket.close(CLOSE.malformed, "the message is malformed");
    }
  }

  private receiveSync(step: number, payload: Uint8Array): void {
    if (step === sync.messageYjsSyncStep1) {
      Y.decodeStateVector(payload);
      const answer = (doc: Y.Doc): void =>
        this.send(MESSAGE.sync, (encoder) => sync.writeSyncStep2(encoder, doc, payload));
      this.orClose(this.room.read(answer));
      return;
    }
    if (step !== sync.messageYjsSyncStep2 && step !== sync.messageYjsUpdate)
      throw new Error("unknown step");
    const change = new IncomingUpdate(payload);
    // An answer to our request that still has a gap would only be sent again.
    const onWait = step === sync.messageYjsUpdate ? (): void => this.askForMissing() : undefined;
    const saved = allows(this.role, "EDITOR")
      ? this.room.write({ change, author: this.user, from: this, onWait })
      : this.refuseIfEdit(change);
    this.saving = Promise.all([this.saving, saved]).then(() => undefined);
    this.orClose(this.saving);
  }

  /** Every client sends its state when it connects, which from a viewer must hold nothing new. */
  private async refuseIfEdit(update: IncomingUpdate): Promise<void> {
    if (await this.room.read((doc) => update.wouldChange(doc))) {
      throw new Refusal("FORBIDDEN", `a ${this.role.toLowerCase()} cannot edit this model`);
    }
  }

  private async answerWhenSaved(ticket: number): Promise<void> {
    await this.saving;
    await this.room.read((_doc, revision) => {
      this.send(MESSAGE.saved, (encoder) => {
        encoding.writeVarUint(encoder, ticket);
        encoding.writeVarUint(encoder, revision);
      });
    });
  }
}
