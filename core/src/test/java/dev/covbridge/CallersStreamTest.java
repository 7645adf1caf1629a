package dev.covbridge;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covbridge.model.Report;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class CallersStreamTest {
  @Test
  void whatTheCallersStreamThrowsComesBackUnchanged() {
    RuntimeException cancelled = new IllegalStateException("cancelled");
    OutputStream refusing =
        new OutputStream() {
          @Override
          public void write(int b) {
            throw cancelled;
          }

          @Override
          public void write(byte[] bytes, int offset, int length) {
            throw cancelled;
          }
        };
    ReportWriter writer = Covbridge.writer().formats(ToyFormat.FORMATS);

    assertThatThrownBy(() -> writer.write(Report.empty(), "toy", refusing)).isSameAs(cancelled);
  }
}
