import { PROMETHEUS_MEDIA_TYPE, writeGauges } from '@/lib/formats/prometheus';
import { getMetrics } from '@/lib/operations/get-metrics';
import { type Operation, text } from '../operation';

export const METRICS: Operation[] = [
  text({
    path: '/metrics',
    name: 'getMetrics',
    summary: "Measure the queues, the workers and the coming deadlines, in Prometheus's format",
    needs: ['view_bank'],
    mediaType: PROMETHEUS_MEDIA_TYPE,
    run: async ({ actor }) => writeGauges(await getMetrics(actor)),
  }),
];
