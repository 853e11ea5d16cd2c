import { serve } from "../protocol.ts";
import { service } from "./service.ts";

serve(service);
