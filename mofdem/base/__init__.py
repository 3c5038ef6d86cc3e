"""What every reader and command shares: errors, findings, decoding, safe XML and atomic writes."""
