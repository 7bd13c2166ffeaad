import { Bootloader, Container, Router, ThrowFirewall } from 'viewi/server';
import { MembersBootloader } from '../members/MembersBootloader.js';
import { NoticeBoard } from './NoticeBoard.server.js';
import { NoticeController } from './NoticeController.js';

export class NoticesBootloader extends Bootloader {
  static dependencies = [MembersBootloader];

  init(container: Container): void {
    container.bindProcess(NoticeBoard);
  }

  boot(router: Router): void {
    router.controller(NoticeController).middleware(new ThrowFirewall());
  }
}
