import { answerInTurn } from "../protocol";
import { service } from "./service";

answerInTurn(service);
